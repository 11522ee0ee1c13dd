/** Units of measure, and the one place where their factors stand. */
@NonNullByDefault
package org.hydria.model.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
