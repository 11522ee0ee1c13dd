/** The geometry of the map, and how it is painted. */
package org.hydria.diagram.map;
