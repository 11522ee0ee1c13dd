/** Demand, scenarios, fire flow, storage, profiles and derivations. */
package org.hydria.tests.supply;
