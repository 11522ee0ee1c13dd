/** A network as the solver takes it: plain records in SI, with no framework. */
@NonNullByDefault
package org.hydria.hydraulics.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
