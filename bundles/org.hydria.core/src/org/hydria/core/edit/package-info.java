/** Changes to a design that every editor makes in the same way. */
@NonNullByDefault
package org.hydria.core.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
