# Printing conditions in the ICC's registry of characterization data. A PDF/X file with no profile
# must give one by its reference name. Under each are the names that print shops use for it.
version: 1
conditions:
  JC200103: [Japan Color 2001 Coated, Japan Color 2001]
  JC200104: [Japan Color 2001 Uncoated]
  JCN2002: [Japan Color 2002 Newspaper]
  JCW2003: [Japan Color 2003 Web Coated]
  JCS2011: [Japan Color 2011 Coated, Japan Color 2011]
  FOGRA39: [Coated FOGRA39, ISO Coated v2]
  FOGRA51: [PSO Coated v3]
  FOGRA52: [PSO Uncoated v3]
  CGATS TR 001: [U.S. Web Coated (SWOP) v2, SWOP]
  CGATS TR 006: [Coated GRACoL 2006]
# The other reference names.
also: 'FOGRA\d{1,2}|IFRA\d\d|CGATS TR 00[1-6]|CGATS21-2-CRPC[1-7]|EUROSB[12]04|APTEC_\w+'
