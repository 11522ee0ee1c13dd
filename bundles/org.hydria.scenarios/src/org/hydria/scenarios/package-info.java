/** Makes the usual scenarios in one step, and compares scenarios. */
@NonNullByDefault
package org.hydria.scenarios;

import org.eclipse.jdt.annotation.NonNullByDefault;
