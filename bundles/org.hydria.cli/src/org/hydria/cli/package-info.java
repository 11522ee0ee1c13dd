/** The command line. It knows no calculation by name. */
package org.hydria.cli;
