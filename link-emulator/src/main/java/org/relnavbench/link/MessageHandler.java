package org.relnavbench.link;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;

/** One stage of the link. It passes a message on, holds it on the {@link Schedule} or tells the {@link Ledger} why not. */
abstract class MessageHandler extends ChannelInboundHandlerAdapter {
    @Override
    public final void channelRead(ChannelHandlerContext context, Object message) {
        handle(context, (Message) message);
    }

    abstract void handle(ChannelHandlerContext context, Message message);
}
