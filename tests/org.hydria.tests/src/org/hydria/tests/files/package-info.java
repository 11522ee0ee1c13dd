/** Reading and writing every format. */
package org.hydria.tests.files;
