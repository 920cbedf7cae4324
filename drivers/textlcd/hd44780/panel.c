// SPDX-License-Identifier: GPL-2.0
/* The sequences that bring a panel from any state to a given frame. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

/* Every format has it, its halves differ, and without D7 it only moves the cursor. */
#define TELLING_ADDRESS	0x15

static u32 execution_ns(const struct hd44780_timing *timing, struct hd44780_op op)
{
	if (op.data)
		return timing->data;

	return op.value < HD44780_ENTRY ? timing->home : timing->instruction;
}

static void send(struct hd44780_panel *panel, unsigned int controller, struct hd44780_op op)
{
	struct hd44780_link *link = &panel->link;

	hd44780_link_send(link, controller, op, execution_ns(&link->bus->timing, op));
}

/**
 * hd44780_send() - send a byte to every controller
 * @panel: the panel
 * @op: the byte
 * @busy_ns: how long to wait after it
 */
void hd44780_send(struct hd44780_panel *panel, struct hd44780_op op, u32 busy_ns)
{
	unsigned int i;

	for (i = 0; i < panel->controllers; i++)
		hd44780_link_send(&panel->link, i, op, busy_ns);
}

/**
 * hd44780_instruct() - send an instruction to every controller, and allow its usual time
 * @panel: the panel
 * @value: the instruction
 */
void hd44780_instruct(struct hd44780_panel *panel, u8 value)
{
	struct hd44780_op op = { .value = value };

	hd44780_send(panel, op, execution_ns(&panel->link.bus->timing, op));
}

/**
 * hd44780_strobe() - strobe every controller once, whatever the bus's width
 * @panel: the panel
 * @value: an instruction, of which four lines carry the high half
 * @busy_ns: how long to wait after it
 */
void hd44780_strobe(struct hd44780_panel *panel, u8 value, u32 busy_ns)
{
	hd44780_send(panel, (struct hd44780_op){ .value = value, .single = true }, busy_ns);
}

/**
 * hd44780_set_function() - set the function, and the bus's width with it
 * @panel: the panel
 * @function: the other flags of the instruction
 */
void hd44780_set_function(struct hd44780_panel *panel, u8 function)
{
	if (panel->link.bus->eight_bit)
		function |= HD44780_FUNCTION_8BIT;
	hd44780_instruct(panel, HD44780_FUNCTION | function);
}

static void use_busy_flag(struct hd44780_panel *panel)
{
	panel->link.polling = panel->answers && !panel->flag_stuck;
}

/*
 * Open lines read as 0, as all ones or as the last half sent, as a counter well
 * might. A flag that reads as 0 for such a reason would end every wait at once.
 */
static bool panel_answers(struct hd44780_panel *panel)
{
	struct hd44780_link *link = &panel->link;
	u8 wrong = 0;
	unsigned int i;

	hd44780_instruct(panel, HD44780_SET_DDRAM | TELLING_ADDRESS);
	for (i = 0; i < panel->controllers; i++)
		wrong |= hd44780_link_read_status(link, i) ^ TELLING_ADDRESS;

	/* Judged only here: later, a garbled byte may really keep a controller busy. */
	if (wrong == HD44780_STATUS_BUSY && !panel->flag_stuck) {
		panel->flag_stuck = true;
		dev_warn(link->dev, "the busy flag never drops; using timed waits\n");
	}

	return !(wrong & HD44780_STATUS_ADDRESS);
}

static void align_bus(struct hd44780_panel *panel, u8 function)
{
	panel->chip->align(panel, function);
	panel->answers = panel->link.bus->readable && panel_answers(panel);
	use_busy_flag(panel);
}

/* Glyph slots that the controller lacks are never written. */
static void forget(struct hd44780_panel *panel, const struct hd44780_frame *frame,
		   unsigned int controller)
{
	const struct hd44780_state *wanted = &frame->controller[controller];
	struct hd44780_state *held = &panel->held.controller[controller];
	unsigned int used = panel->slots * HD44780_CGRAM_SIZE / HD44780_MAX_SLOTS;

	hd44780_forget(held, wanted);
	memcpy(held->cgram + used, wanted->cgram + used, HD44780_CGRAM_SIZE - used);
}

static void start(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_link *link = &panel->link;
	unsigned int i;

	link->counters.starts++;
	/* After a warm reboot there may also be a clear to sit out. */
	hd44780_link_rest(link, max(link->bus->timing.power_up, link->bus->timing.home));
	align_bus(panel, frame->controller[0].function);
	hd44780_instruct(panel, HD44780_CONTROL);
	hd44780_instruct(panel, HD44780_CLEAR);
	hd44780_instruct(panel, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	/* The counter stays unknown: some OLED clones keep it through a clear. */
	for (i = 0; i < panel->controllers; i++) {
		struct hd44780_state *held = &panel->held.controller[i];

		forget(panel, frame, i);
		memset(held->ddram, ' ', hd44780_ram_size(held->function));
	}
}

static void resync(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_link *link = &panel->link;
	unsigned int i;

	link->counters.resyncs++;
	/* A garbled byte may have been taken for a clear, which is still running. */
	hd44780_link_rest(link, link->bus->timing.home);
	align_bus(panel, frame->controller[0].function);
	/* Nothing else but a clear leads to a known shift. */
	hd44780_instruct(panel, HD44780_HOME);
	hd44780_instruct(panel, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	for (i = 0; i < panel->controllers; i++)
		forget(panel, frame, i);
}

/*
 * The controllers take turns, so that one executes while the other is written.
 * Returns a mask of those that were sent anything.
 */
static unsigned long send_differences(struct hd44780_panel *panel,
				      const struct hd44780_frame *frame)
{
	unsigned long unfinished = GENMASK(panel->controllers - 1, 0);
	unsigned long touched = 0;
	struct hd44780_op op;
	unsigned int i;

	while (unfinished && !panel->link.error) {
		for_each_set_bit(i, &unfinished, HD44780_MAX_CONTROLLERS) {
			struct hd44780_state *held = &panel->held.controller[i];

			if (hd44780_next_op(held, &frame->controller[i], &op)) {
				send(panel, i, op);
				touched |= BIT(i);
			} else {
				unfinished &= ~BIT(i);
			}
		}
	}

	return touched;
}

static bool status_is_right(struct hd44780_panel *panel, unsigned int controller)
{
	u8 address = panel->held.controller[controller].counter & HD44780_STATUS_ADDRESS;
	u8 status = hd44780_link_read_status(&panel->link, controller);

	return (panel->flag_stuck ? status & HD44780_STATUS_ADDRESS : status) == address;
}

static int paint(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_link *link = &panel->link;
	bool new_level = panel->held.level != frame->level;
	unsigned long touched;
	unsigned int i;
	bool in_step;
	int ret;

	use_busy_flag(panel);
	panel->held.level = frame->level;
	if (panel->repair == HD44780_REPAIR_START)
		start(panel, frame);
	else if (panel->repair == HD44780_REPAIR_RESYNC)
		resync(panel, frame);
	else if (new_level)
		panel->chip->set_level(panel, frame->controller[0].function);
	panel->repair = HD44780_REPAIR_NONE;

	touched = send_differences(panel, frame);
	in_step = !link->bus->readable || panel->answers;
	for_each_set_bit(i, &touched, HD44780_MAX_CONTROLLERS)
		if (panel->answers && !status_is_right(panel, i))
			in_step = false;

	ret = hd44780_link_finish(link);
	if (ret || in_step)
		return ret;

	link->counters.wrong_addresses++;

	return -ENOMSG;
}

/**
 * hd44780_request() - have the next update repair the panel first
 * @panel: the panel
 * @repair: the least that it must do
 */
void hd44780_request(struct hd44780_panel *panel, enum hd44780_repair repair)
{
	panel->repair = max(panel->repair, repair);
}

/**
 * hd44780_update() - make a panel show a frame
 * @panel: the panel
 * @frame: what it should show
 *
 * After a failure, the next update starts the panel afresh.
 *
 * Return: 0, -ENOMSG if a readable panel gives no sensible answer even after a
 * resync, or the bus's error.
 */
int hd44780_update(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	int ret;

	/* The datasheets allow a change of function only at the head of a sequence. */
	if (panel->held.controller[0].function != frame->controller[0].function)
		hd44780_request(panel, HD44780_REPAIR_RESYNC);

	ret = paint(panel, frame);
	if (ret == -ENOMSG) {
		hd44780_request(panel, HD44780_REPAIR_RESYNC);
		ret = paint(panel, frame);
	}
	if (ret) {
		panel->link.counters.errors++;
		hd44780_request(panel, HD44780_REPAIR_START);
	}

	return ret;
}

static void read_ram(struct hd44780_panel *panel, unsigned int controller, u8 counter, u8 *ram,
		     unsigned int size)
{
	unsigned int i;

	send(panel, controller, (struct hd44780_op){ .value = counter });
	for (i = 0; i < size; i++)
		ram[i] = hd44780_link_read_data(&panel->link, controller);
}

/**
 * hd44780_read_back() - read a controller's memories as they are
 * @panel: a panel on a readable bus
 * @controller: which one
 * @ddram: receives the display RAM, by cell
 * @cgram: receives the glyph RAM
 *
 * Return: the address counter, or the bus's error.
 */
int hd44780_read_back(struct hd44780_panel *panel, unsigned int controller, u8 *ddram, u8 *cgram)
{
	u8 counter = panel->held.controller[controller].counter;
	u8 status;
	int ret;

	use_busy_flag(panel);
	status = hd44780_link_read_status(&panel->link, controller);
	read_ram(panel, controller, HD44780_SET_DDRAM, ddram, HD44780_DDRAM_SIZE);
	read_ram(panel, controller, HD44780_SET_CGRAM, cgram, HD44780_CGRAM_SIZE);
	send(panel, controller, (struct hd44780_op){ .value = HD44780_SET_DDRAM | counter });

	ret = hd44780_link_finish(&panel->link);
	if (ret) {
		hd44780_request(panel, HD44780_REPAIR_START);
		return ret;
	}

	/* Putting the counter back has hidden this from the next update's check. */
	if ((status ^ counter) & HD44780_STATUS_ADDRESS)
		hd44780_request(panel, HD44780_REPAIR_RESYNC);

	return status & HD44780_STATUS_ADDRESS;
}

/**
 * hd44780_park() - get ready for the panel to lose its supply
 * @panel: the panel
 *
 * A line that stayed high would feed the controller through its input.
 *
 * Return: 0, or the bus's error.
 */
int hd44780_park(struct hd44780_panel *panel)
{
	hd44780_request(panel, HD44780_REPAIR_START);
	hd44780_link_rest(&panel->link, 0);

	return hd44780_link_finish(&panel->link);
}
