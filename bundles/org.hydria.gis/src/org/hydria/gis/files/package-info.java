/** Reads the geometry of DXF, shapefiles and GeoJSON, and knows coordinate systems. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.gis.files;
