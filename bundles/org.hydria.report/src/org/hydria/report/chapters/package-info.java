/** Hydria's own chapters of the report. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.report.chapters;
