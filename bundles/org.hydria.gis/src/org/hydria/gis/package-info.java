/** Brings networks, levels and backgrounds in from drawings and GIS files, and writes GeoJSON. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.gis;
