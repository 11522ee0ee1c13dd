/** What the transients contribute: calculations, a check, envelopes and a chapter. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.hydria.transients.services;
