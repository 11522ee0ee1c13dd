/** Calculations, which get a menu item, a dialog and a subcommand from what they declare. */
@NonNullByDefault
package org.hydria.core.calculation;

import org.eclipse.jdt.annotation.NonNullByDefault;
