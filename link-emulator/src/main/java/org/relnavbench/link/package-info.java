/**
 * Delays, drops and damages opaque datagrams, on UDP in real time ({@link org.relnavbench.link.UdpLink} one way, {@link
 * org.relnavbench.link.UdpRelay} both ways) or under a virtual clock ({@link org.relnavbench.link.VirtualLink}). All run
 * the same Netty handlers.
 *
 * <p>A message meets these stages in order, and the first that drops it names its fate: the delivery slot, the rate
 * limit's queue, an outage as its transmission starts, loss of any kind, the flight, an outage at arrival.
 *
 * <p>A message <em>departs</em> when it leaves its slot. Its loss, delay, damage and copy are decided then, by the
 * settings of that moment; a later change can still free it from the queue, or catch it in an outage.
 *
 * <p>Each fault has its own draws from the seed. Those without memory draw by the message's number. Those with memory
 * (bursts, correlations, the reordering gap, a trace) take one step for each departure, also for one that another fault
 * drops: a burst of five loses five slots' messages, however many were superseded between them. So only the slots
 * decide which messages such a fault strikes. Outages depend on the time alone.
 *
 * <p>All times count from the link's origin and lie within 10,000 days of it. Nothing departs before the origin. A
 * message holds at most 65,507 bytes. At most 65,536 messages or 64 MiB wait for a slot, as many for the rate limit, and
 * as many are in flight.
 */
@NullMarked
package org.relnavbench.link;

import org.jspecify.annotations.NullMarked;
