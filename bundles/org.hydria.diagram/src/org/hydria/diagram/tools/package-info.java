/** What the mouse and the keyboard do on the map. */
package org.hydria.diagram.tools;
