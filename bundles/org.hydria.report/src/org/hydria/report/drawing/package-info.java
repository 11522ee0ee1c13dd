/**
 * Plans, charts and long sections as lines and text on paper, and the formats that they are written
 * in.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.report.drawing;
