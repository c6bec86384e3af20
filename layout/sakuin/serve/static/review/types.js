// The shapes of what the server says about a proof. Boxes are left, top, right, bottom, in points.

/** @import { Diagnostic } from "../common/diagnostics.js" */

/** @typedef {"galley" | "page"} Stage */

/**
 * @typedef {object} Ref an entry as it was seen; the server finds it again in a later proof
 * @property {number} part
 * @property {number} number
 * @property {string[]} path its heading, after those that it is under
 * @property {string} reading
 */

/**
 * @typedef {object} SheetFacts
 * @property {string} key
 * @property {string} fingerprint
 * @property {string} folio
 * @property {number} part
 * @property {number} start the number of its first entry
 * @property {number} width
 * @property {number} height
 * @property {number} margin
 * @property {boolean} leftHand
 * @property {boolean} [changed]
 * @property {"signed" | "lapsed" | null} [signOff]
 * @property {Diagnostic | null} [lapseReason]
 */

/** @typedef {{sheet: number, box?: number[] | null}} Spot */
/** @typedef {Spot & {label: string}} Group */
/** @typedef {Spot & {revision: string, number: number}} Place */

/**
 * @typedef {object} Proof
 * @property {Stage} stage
 * @property {string} revision
 * @property {string} title
 * @property {boolean} rightBound
 * @property {Group[]} groups
 * @property {SheetFacts[]} sheets
 */

/**
 * @typedef {object} State
 * @property {Stage} stage
 * @property {string} serial
 * @property {boolean} setting
 * @property {Diagnostic[]} errors
 * @property {boolean} isBroken
 * @property {number} round
 * @property {{number: number, date: string}[]} rounds
 * @property {string | null} pageRevision
 * @property {Proof | null} proof
 */

/** @typedef {Diagnostic & {acceptable: boolean}} Finding */
/** @typedef {"heading" | "reading" | "locators"} Field */
/** @typedef {{kind: "see" | "see_also", target: string}} Reference */

/**
 * @typedef {object} Entry
 * @property {Ref} ref
 * @property {Place} place
 * @property {Record<Field, string | null>} values null for one that it does not have
 * @property {Record<string, boolean>} can
 * @property {string} tail
 * @property {[string, string] | null} context
 * @property {boolean} guessed
 * @property {Reference[]} references
 * @property {string} break
 * @property {string[]} pages
 * @property {Finding[]} findings
 * @property {{source: string, fields: [string, string][]}[]} records
 * @property {number} recordCount
 */

/**
 * @typedef {object} Edit
 * @property {string} action
 * @property {Ref | null} [ref]
 * @property {number} [part]
 * @property {string} [heading]
 * @property {string} [reading]
 * @property {string} [locators]
 * @property {string} [text]
 * @property {string} [old]
 */

export {};
