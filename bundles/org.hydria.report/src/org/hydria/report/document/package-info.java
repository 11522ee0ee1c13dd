/** The report in one language, before it is given a format. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.report.document;
