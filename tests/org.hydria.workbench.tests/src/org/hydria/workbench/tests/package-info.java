/** Tests that drive the running workbench through its widgets. */
package org.hydria.workbench.tests;
