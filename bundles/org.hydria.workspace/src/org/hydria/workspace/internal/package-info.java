/** The builder, the markers and the undo journal. */
@NonNullByDefault
package org.hydria.workspace.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
