/**
 * Delays and drops opaque datagrams, on UDP in real time ({@link org.relnavbench.link.UdpLink}) or under a virtual
 * clock ({@link org.relnavbench.link.VirtualLink}). Both run the same Netty handlers.
 *
 * <p>A message meets the faults in this order, and the first that drops it names its fate: the delivery slot, an
 * outage at departure, loss, latency, an outage at arrival.
 *
 * <p>All times count from the link's origin and lie within 10,000 days of it. Nothing departs before the origin. A
 * message holds at most 65,507 bytes, and at most 65,536 messages or 64 MiB are in flight at once.
 */
@NullMarked
package org.relnavbench.link;

import org.jspecify.annotations.NullMarked;
