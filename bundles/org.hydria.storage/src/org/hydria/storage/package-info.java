/** A tank's volume, its aqueduct and its drain. */
@NonNullByDefault
package org.hydria.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
