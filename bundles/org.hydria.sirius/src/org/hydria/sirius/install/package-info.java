/** Installs Sirius into the running product from p2 sites. */
package org.hydria.sirius.install;
