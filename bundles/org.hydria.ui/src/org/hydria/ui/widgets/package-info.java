/** Small widgets that several views share. */
package org.hydria.ui.widgets;
