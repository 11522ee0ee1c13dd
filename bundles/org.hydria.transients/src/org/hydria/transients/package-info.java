/** Simulates the events of a design, judges them, and sizes air vessels. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.transients;
