/**
 * Models in the Eclipse workspace: editing with undo, checking in the background, and problem
 * markers.
 */
@NonNullByDefault
package org.hydria.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
