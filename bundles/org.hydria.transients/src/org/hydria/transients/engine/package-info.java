/** The method of characteristics for networks. It knows no framework, and all is in SI. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.transients.engine;
