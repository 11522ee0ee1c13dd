/** The commands in the menus. */
package org.hydria.ui.commands;
