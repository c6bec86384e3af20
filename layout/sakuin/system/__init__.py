"""Files, images, helper processes, pdfium and the plug-in registry."""
