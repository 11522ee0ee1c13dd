/** The map editor and its bars. */
package org.hydria.diagram;
