/** The tree of a model's parts. */
package org.hydria.ui.outline;
