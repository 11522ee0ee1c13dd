/** New projects and models. */
package org.hydria.ui.wizards;
