"""The HTTP API and the review page. docs/service.md describes them.

Worker processes import this package too, so nothing here may import the web framework.
"""
