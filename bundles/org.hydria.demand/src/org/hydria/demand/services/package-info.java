/** What this bundle contributes. */
@NonNullByDefault
package org.hydria.demand.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
