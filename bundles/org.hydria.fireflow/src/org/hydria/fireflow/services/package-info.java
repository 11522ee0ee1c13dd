/** What this bundle contributes: fire flow and criticality. */
@NonNullByDefault
package org.hydria.fireflow.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
