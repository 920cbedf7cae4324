// SPDX-License-Identifier: GPL-2.0
/*
 * Updates a panel to show a frame: the wanted contents and settings of its controllers. The
 * "shadow" is a second frame, which records what the controllers are believed to hold.
 *
 * An update first repairs the controllers if necessary: either by a resync, which initialises
 * them without a clear and sends everything again, or by the full start-up sequence.
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

/*
 * The address used to test read-back. It exists on every panel size, its two nibbles differ,
 * and if D7 is stuck low the instruction is a harmless cursor move.
 */
#define READBACK_TEST_ADDRESS	0x15

static u32 execution_ns(const struct hd44780_timing *timing, struct hd44780_op op)
{
	if (op.is_data)
		return timing->data_ns;

	/* The instructions below "entry mode" are the slow ones: "clear" and "home". */
	return op.value < HD44780_ENTRY ? timing->home_ns : timing->instruction_ns;
}

static void send_to_controller(struct hd44780_panel *panel, unsigned int controller,
			       struct hd44780_op op)
{
	struct hd44780_link *link = &panel->link;

	hd44780_link_send(link, controller, op, execution_ns(&link->bus->timing, op));
}

/* Sends a byte to every controller, and allows it @busy_ns to execute. */
void hd44780_send_op(struct hd44780_panel *panel, struct hd44780_op op, u32 busy_ns)
{
	unsigned int i;

	for (i = 0; i < panel->controllers; i++)
		hd44780_link_send(&panel->link, i, op, busy_ns);
}

/* Sends an instruction to every controller, and allows it the normal execution time. */
void hd44780_send_instruction(struct hd44780_panel *panel, u8 value)
{
	struct hd44780_op op = { .value = value };

	hd44780_send_op(panel, op, execution_ns(&panel->link.bus->timing, op));
}

/*
 * Sends an instruction to every controller with a single pulse of E. On a 4-bit bus, only the
 * instruction's high nibble is sent.
 */
void hd44780_send_single_strobe(struct hd44780_panel *panel, u8 value, u32 busy_ns)
{
	hd44780_send_op(panel, (struct hd44780_op){ .value = value, .single_strobe = true },
			busy_ns);
}

/* Sends "function set" with the given flags, and the flag for the bus's width. */
void hd44780_send_function_set(struct hd44780_panel *panel, u8 function_flags)
{
	if (panel->link.bus->eight_bit)
		function_flags |= HD44780_FUNCTION_8BIT;
	hd44780_send_instruction(panel, HD44780_FUNCTION | function_flags);
}

static void choose_wait_method(struct hd44780_panel *panel)
{
	panel->link.use_busy_flag = panel->readback_works && !panel->busy_flag_stuck;
}

/*
 * Sets an address, and returns true if it reads back correctly. Unconnected data lines read as
 * zeros, as ones or as the last nibble sent. If such lines were trusted, a busy flag of 0 would
 * end every wait at once.
 */
static bool test_readback(struct hd44780_panel *panel)
{
	struct hd44780_link *link = &panel->link;
	u8 wrong_bits = 0;
	unsigned int i;

	hd44780_send_instruction(panel, HD44780_SET_DDRAM | READBACK_TEST_ADDRESS);
	for (i = 0; i < panel->controllers; i++)
		wrong_bits |= hd44780_link_read_status(link, i) ^ READBACK_TEST_ADDRESS;

	/*
	 * Conclude that the busy flag is stuck only here, just after initialisation. At other
	 * times the flag may be set for a good reason: a corrupted byte may have been taken for a
	 * slow instruction such as "clear".
	 */
	if (wrong_bits == HD44780_STATUS_BUSY && !panel->busy_flag_stuck) {
		panel->busy_flag_stuck = true;
		dev_warn(link->dev, "the busy flag never drops; using timed waits\n");
	}

	return !(wrong_bits & HD44780_STATUS_ADDRESS);
}

static void init_controllers(struct hd44780_panel *panel, u8 function_flags)
{
	panel->chip->init(panel, function_flags);
	panel->readback_works = panel->link.bus->readable && test_readback(panel);
	choose_wait_method(panel);
}

/* Marks everything as needing to be sent, except glyph slots that the controller lacks. */
static void invalidate_controller(struct hd44780_panel *panel, const struct hd44780_frame *frame,
				  unsigned int controller)
{
	const struct hd44780_state *target = &frame->controller[controller];
	struct hd44780_state *shadow = &panel->shadow.controller[controller];
	unsigned int cgram_size = panel->slots * HD44780_CGRAM_SIZE / HD44780_MAX_SLOTS;

	hd44780_invalidate_shadow(shadow, target);
	memcpy(shadow->cgram + cgram_size, target->cgram + cgram_size,
	       HD44780_CGRAM_SIZE - cgram_size);
}

/* Runs the full start-up sequence, which clears the display. */
static void init_and_clear_panel(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_link *link = &panel->link;
	unsigned int i;

	link->counters.full_inits++;
	/* Wait for power-up, or for a "clear" that is still executing after a warm reboot. */
	hd44780_link_reset(link, max(link->bus->timing.power_up_ns, link->bus->timing.home_ns));
	init_controllers(panel, frame->controller[0].function_flags);
	hd44780_send_instruction(panel, HD44780_CONTROL);
	hd44780_send_instruction(panel, HD44780_CLEAR);
	hd44780_send_instruction(panel, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	/*
	 * Leave the shadow's address counter marked as unknown, because "clear" does not reset
	 * the counter on some OLED clones.
	 */
	for (i = 0; i < panel->controllers; i++) {
		struct hd44780_state *shadow = &panel->shadow.controller[i];

		invalidate_controller(panel, frame, i);
		memset(shadow->ddram, ' ', hd44780_ram_size(shadow->function_flags));
	}
}

/* Initialises the controllers without clearing them, and marks everything to be sent again. */
static void resync_panel(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_link *link = &panel->link;
	unsigned int i;

	link->counters.resyncs++;
	/* Wait first, in case a garbled byte was taken for a "clear" that is still executing. */
	hd44780_link_reset(link, link->bus->timing.home_ns);
	init_controllers(panel, frame->controller[0].function_flags);
	/* Send "home", which is the only way to reset the shift without clearing. */
	hd44780_send_instruction(panel, HD44780_HOME);
	hd44780_send_instruction(panel, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);

	for (i = 0; i < panel->controllers; i++)
		invalidate_controller(panel, frame, i);
}

/*
 * Sends what differs between the shadow and @frame. The controllers take turns, so that one
 * executes while the other is being written to. Returns a mask of the controllers that were
 * sent anything.
 */
static unsigned long send_differences(struct hd44780_panel *panel,
				      const struct hd44780_frame *frame)
{
	unsigned long unfinished_mask = GENMASK(panel->controllers - 1, 0);
	unsigned long written_mask = 0;
	struct hd44780_op op;
	unsigned int i;

	while (unfinished_mask && !panel->link.error) {
		for_each_set_bit(i, &unfinished_mask, HD44780_MAX_CONTROLLERS) {
			struct hd44780_state *shadow = &panel->shadow.controller[i];

			if (hd44780_next_op(shadow, &frame->controller[i], &op)) {
				send_to_controller(panel, i, op);
				written_mask |= BIT(i);
			} else {
				unfinished_mask &= ~BIT(i);
			}
		}
	}

	return written_mask;
}

/* Returns true if a controller is idle, and its address counter is where the shadow says. */
static bool status_is_correct(struct hd44780_panel *panel, unsigned int controller)
{
	const struct hd44780_state *shadow = &panel->shadow.controller[controller];
	u8 address = shadow->address_instruction & HD44780_STATUS_ADDRESS;
	u8 status = hd44780_link_read_status(&panel->link, controller);

	return (panel->busy_flag_stuck ? status & HD44780_STATUS_ADDRESS : status) == address;
}

/* Makes one attempt at an update. Returns 0, the bus's error, or -ENOMSG for a wrong status. */
static int send_frame(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_link *link = &panel->link;
	bool must_adjust = panel->shadow.contrast_or_brightness != frame->contrast_or_brightness;
	unsigned long written_mask;
	unsigned int i;
	bool status_ok;
	int ret;

	choose_wait_method(panel);
	panel->shadow.contrast_or_brightness = frame->contrast_or_brightness;
	if (panel->repair == HD44780_REPAIR_FULL_INIT)
		init_and_clear_panel(panel, frame);
	else if (panel->repair == HD44780_REPAIR_RESYNC)
		resync_panel(panel, frame);
	else if (must_adjust)
		panel->chip->set_contrast_or_brightness(panel, frame->controller[0].function_flags);
	panel->repair = HD44780_REPAIR_NONE;

	written_mask = send_differences(panel, frame);
	status_ok = !link->bus->readable || panel->readback_works;
	for_each_set_bit(i, &written_mask, HD44780_MAX_CONTROLLERS)
		if (panel->readback_works && !status_is_correct(panel, i))
			status_ok = false;

	ret = hd44780_link_finish(link);
	if (ret || status_ok)
		return ret;

	link->counters.status_mismatches++;

	return -ENOMSG;
}

/* Makes the next update begin with this repair, unless a more thorough one is due already. */
void hd44780_request_repair(struct hd44780_panel *panel, enum hd44780_repair repair)
{
	panel->repair = max(panel->repair, repair);
}

/*
 * If the bus finds that the panel has lost power, makes the next update run the full start-up
 * sequence. Set @will_write if the caller is about to write to the bus. A PCF8574 reveals a power
 * loss only through its pin levels, which any write overwrites, so the bus may need to check
 * first.
 *
 * hd44780_update() calls this itself. Call it too before switching the backlight.
 */
void hd44780_check_power(struct hd44780_panel *panel, bool will_write)
{
	struct hd44780_bus *bus = panel->link.bus;

	/* Skip the check if a repair is already due, because any repair restores everything. */
	if (!panel->repair && bus->ops->lost_power && bus->ops->lost_power(bus, will_write))
		hd44780_request_repair(panel, HD44780_REPAIR_FULL_INIT);
}

/*
 * Returns true if showing @frame needs any write. The result is used only for the power-loss
 * check. Buses that support that check have one controller, so only the first is compared.
 */
static bool frame_needs_writes(const struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	struct hd44780_state shadow = panel->shadow.controller[0];
	struct hd44780_op op;

	return hd44780_next_op(&shadow, &frame->controller[0], &op);
}

/*
 * Makes the panel show a frame. After a failure, the next update runs the full start-up sequence.
 *
 * Returns 0, the bus's error, or -ENOMSG if a readable panel reports a wrong status even after a
 * resync.
 */
int hd44780_update(struct hd44780_panel *panel, const struct hd44780_frame *frame)
{
	int ret;

	if (panel->link.bus->ops->lost_power)
		hd44780_check_power(panel, frame_needs_writes(panel, frame));

	/*
	 * The datasheets allow the line count and font to change only during initialisation, so a
	 * change of these flags needs a resync.
	 */
	if (panel->shadow.controller[0].function_flags != frame->controller[0].function_flags)
		hd44780_request_repair(panel, HD44780_REPAIR_RESYNC);

	ret = send_frame(panel, frame);
	if (ret == -ENOMSG) {
		hd44780_request_repair(panel, HD44780_REPAIR_RESYNC);
		ret = send_frame(panel, frame);
	}
	if (ret) {
		panel->link.counters.errors++;
		hd44780_request_repair(panel, HD44780_REPAIR_FULL_INIT);
	}

	return ret;
}

static void read_ram(struct hd44780_panel *panel, unsigned int controller, u8 address_instruction,
		     u8 *ram, unsigned int size)
{
	unsigned int i;

	send_to_controller(panel, controller, (struct hd44780_op){ .value = address_instruction });
	for (i = 0; i < size; i++)
		ram[i] = hd44780_link_read_data(&panel->link, controller);
}

/*
 * Reads a controller's display RAM, indexed by cell, and its glyph RAM. The bus must be
 * readable. Returns the address counter, or the bus's error.
 */
int hd44780_read_back(struct hd44780_panel *panel, unsigned int controller, u8 *ddram, u8 *cgram)
{
	u8 address_instruction = panel->shadow.controller[controller].address_instruction;
	u8 status;
	int ret;

	choose_wait_method(panel);
	status = hd44780_link_read_status(&panel->link, controller);
	read_ram(panel, controller, HD44780_SET_DDRAM, ddram, HD44780_DDRAM_SIZE);
	read_ram(panel, controller, HD44780_SET_CGRAM, cgram, HD44780_CGRAM_SIZE);
	send_to_controller(panel, controller,
			   (struct hd44780_op){ .value = HD44780_SET_DDRAM | address_instruction });

	ret = hd44780_link_finish(&panel->link);
	if (ret) {
		hd44780_request_repair(panel, HD44780_REPAIR_FULL_INIT);
		return ret;
	}

	/*
	 * If the address counter was wrong, request a resync now. This function has just set the
	 * counter to the right value, so the next update's status check would pass although the
	 * display may be corrupted.
	 */
	if ((status ^ address_instruction) & HD44780_STATUS_ADDRESS)
		hd44780_request_repair(panel, HD44780_REPAIR_RESYNC);

	return status & HD44780_STATUS_ADDRESS;
}

/*
 * Brings every line low before the supply is switched off, because a line that stayed high
 * would power the controller through its input. Returns 0, or the bus's error.
 */
int hd44780_prepare_power_off(struct hd44780_panel *panel)
{
	hd44780_request_repair(panel, HD44780_REPAIR_FULL_INIT);
	hd44780_link_reset(&panel->link, 0);

	return hd44780_link_finish(&panel->link);
}
