/** The command line, the built product and the shape of the code. */
package org.hydria.tests.product;
