/* SPDX-License-Identifier: GPL-2.0 */
/* A trace event for each byte on the bus. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM textlcd

#if !defined(TEXTLCD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define TEXTLCD_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

DECLARE_EVENT_CLASS(textlcd_byte,
		    TP_PROTO(struct device *dev, unsigned int controller, bool is_data, u8 value),
		    TP_ARGS(dev, controller, is_data, value),
		    TP_STRUCT__entry(__field(unsigned int, number)
				     __field(u8, controller)
				     __field(bool, data)
				     __field(u8, value)),
		    TP_fast_assign(__entry->number = MINOR(dev->devt);
				   __entry->controller = controller;
				   __entry->data = is_data;
				   __entry->value = value;),
		    TP_printk("lcd%u controller=%u rs=%d value=0x%02x", __entry->number,
			      __entry->controller, __entry->data, __entry->value));

DEFINE_EVENT(textlcd_byte, textlcd_write,
	     TP_PROTO(struct device *dev, unsigned int controller, bool is_data, u8 value),
	     TP_ARGS(dev, controller, is_data, value));

DEFINE_EVENT(textlcd_byte, textlcd_read,
	     TP_PROTO(struct device *dev, unsigned int controller, bool is_data, u8 value),
	     TP_ARGS(dev, controller, is_data, value));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH hd44780
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
