/** What the hydraulics bundle contributes: results, a check, and the solve and bench commands. */
@NonNullByDefault
package org.hydria.hydraulics.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
