/** Prints the report as PDF, DOCX, HTML and xlsx. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.report.formats;
