// SPDX-License-Identifier: GPL-2.0
/* /sys/class/textlcd/lcdN; see Documentation/ABI/testing/sysfs-class-textlcd. */

#include <linux/bitmap.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "class.h"

static int parse_number(const char *buf, unsigned int max, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value > max ? -EINVAL : 0;
}

static int parse_time(const char *buf, unsigned int *ms)
{
	return kstrtouint(buf, 10, ms) || (*ms && *ms < TEXTLCD_MIN_TIME_MS) ? -EINVAL : 0;
}

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->main->screen.layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->main->screen.layout.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_backlight_get_level(to_textlcd(dev)));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int level;
	int ret;

	ret = parse_number(buf, lcd->backlight.max_level, &level);
	if (ret)
		return ret;

	textlcd_led_set_level(to_textlcd_device(dev), level);
	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_backlight_set_level(lcd, level);

	return textlcd_unlock_and_wait(lcd, lcd->backlight.parts) ?: count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t max_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->backlight.max_level);
}
static DEVICE_ATTR_RO(max_backlight);

static ssize_t backlight_color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u32 color = READ_ONCE(to_textlcd(dev)->backlight.color);

	return sysfs_emit(buf, "%u %u %u\n", color >> 16, color >> 8 & 0xff, color & 0xff);
}

static ssize_t backlight_color_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int red, green, blue;
	char trailing_char;
	int ret;

	/* Read at most four digits: enough to detect a value over 255, and too few to overflow. */
	if (sscanf(buf, "%4u %4u %4u %c", &red, &green, &blue, &trailing_char) != 3 ||
	    (red | green | blue) > TEXTLCD_MAX_LEVEL)
		return -EINVAL;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_backlight_set_color(lcd, red << 16 | green << 8 | blue);

	return textlcd_unlock_and_wait(lcd, lcd->backlight.parts) ?: count;
}
static DEVICE_ATTR_RW(backlight_color);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->backlight.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	ret = parse_time(buf, &ms) ?: textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_backlight_set_timeout(lcd, ms);

	return textlcd_unlock_and_wait(lcd, lcd->backlight.parts) ?: count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t backlight_wake_rows_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	unsigned long rows = READ_ONCE(to_textlcd(dev)->backlight.wake_rows);

	return sysfs_emit(buf, "%*pbl\n", HD44780_MAX_ROWS, &rows);
}

static ssize_t backlight_wake_rows_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned long rows;
	int ret;

	if (bitmap_parselist(buf, &rows, lcd->main->screen.layout.rows))
		return -EINVAL;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_backlight_set_wake_rows(lcd, rows);
	textlcd_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(backlight_wake_rows);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int level;
	int ret;

	ret = parse_number(buf, TEXTLCD_MAX_LEVEL, &level) ?: textlcd_lock(lcd);
	if (ret)
		return ret;

	WRITE_ONCE(lcd->contrast, level);

	return textlcd_unlock_and_wait(lcd, lcd->contrast_parts) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", TEXTLCD_MAX_LEVEL);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_textlcd(dev)->main->screen.rom)->name);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	const struct textlcd_rom *rom = textlcd_find_rom(buf);
	struct textlcd *lcd = to_textlcd(dev);
	int ret;

	if (!rom)
		return -EINVAL;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	if (textlcd_set_rom(lcd, rom)) {
		textlcd_unlock(lcd);
		return -EINVAL;
	}

	return textlcd_unlock_and_wait(lcd, TEXTLCD_TEXT_PARTS) ?: count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t long_lines_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool cut_long_lines = READ_ONCE(to_textlcd(dev)->main->screen.cut_long_lines);

	return sysfs_emit(buf, "%s\n", textlcd_long_lines_names[cut_long_lines]);
}

static ssize_t long_lines_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	int cut_long_lines = sysfs_match_string(textlcd_long_lines_names, buf);
	struct textlcd *lcd = to_textlcd(dev);
	int ret;

	if (cut_long_lines < 0)
		return cut_long_lines;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_set_long_lines(lcd, cut_long_lines);
	textlcd_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(long_lines);

static ssize_t popup_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->popup_ms));
}

static ssize_t popup_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	ret = parse_number(buf, UINT_MAX, &ms) ?: textlcd_lock(lcd);
	if (ret)
		return ret;

	WRITE_ONCE(lcd->popup_ms, ms);

	/* Run an update, so that the new time also applies to a pop-up that is showing. */
	return textlcd_unlock_and_wait(lcd, 0) ?: count;
}
static DEVICE_ATTR_RW(popup_ms);

static ssize_t resync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	int ret;

	ret = sysfs_streq(buf, "1") ? textlcd_lock(lcd) : -EINVAL;
	if (ret)
		return ret;

	lcd->resync_requested = true;

	return textlcd_unlock_and_wait(lcd, TEXTLCD_TEXT_PARTS) ?: count;
}
static DEVICE_ATTR_WO(resync);

static ssize_t resync_interval_ms_show(struct device *dev, struct device_attribute *attr,
				       char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->resync_interval_ms));
}

static ssize_t resync_interval_ms_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	ret = parse_time(buf, &ms) ?: textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_set_resync_interval(lcd, ms);
	textlcd_unlock(lcd);

	return count;
}
static DEVICE_ATTR_RW(resync_interval_ms);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_backlight.attr,
	&dev_attr_max_backlight.attr,
	&dev_attr_backlight_color.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_backlight_wake_rows.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_rom.attr,
	&dev_attr_long_lines.attr,
	&dev_attr_popup_ms.attr,
	&dev_attr_resync.attr,
	&dev_attr_resync_interval_ms.attr,
	NULL
};

/* The attributes that exist only on a display with a certain feature. */
static const struct {
	struct device_attribute *attribute;
	u32 feature;
} optional_attrs[] = {
	{ &dev_attr_backlight,			TEXTLCD_FEATURE_BACKLIGHT },
	{ &dev_attr_max_backlight,		TEXTLCD_FEATURE_BACKLIGHT },
	{ &dev_attr_backlight_timeout_ms,	TEXTLCD_FEATURE_BACKLIGHT },
	{ &dev_attr_backlight_wake_rows,	TEXTLCD_FEATURE_BACKLIGHT },
	{ &dev_attr_backlight_color,		TEXTLCD_FEATURE_COLOR },
	{ &dev_attr_contrast,			TEXTLCD_FEATURE_CONTRAST },
	{ &dev_attr_max_contrast,		TEXTLCD_FEATURE_CONTRAST },
};

static umode_t textlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	u32 features = to_textlcd(kobj_to_dev(kobj))->features;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(optional_attrs); i++)
		if (attr == &optional_attrs[i].attribute->attr)
			return features & optional_attrs[i].feature ? attr->mode : 0;

	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_attr_is_visible,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	&textlcd_messages_group,
	NULL
};
