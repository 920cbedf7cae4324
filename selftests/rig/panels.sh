#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Print an overlay with every display that the tests use. A test binds the driver to a few of them.
# A node is called <bus>.<format>[.<variant>], such as i2c100.16x2. The emulator's wiring.c
# connects a simulated panel according to that name, so its pins must match the ones here.
#
# gpio4 and gpio8 are GPIO buses of that width, and read4 and read8 can also be read. "sleeping"
# and "posted" are GPIO chips that sleep or delay their writes. On I2C, the number is the clock in
# kHz: i2c is a PCF8574, mcp an MCP23008, aip an AiP31068, st an ST7032, st36 an ST7036, ws a
# WS0010, us a US2066 and rw an RW1063.
set -euo pipefail

FORMATS=(8x2 16x1 16x1-split 16x1-tall 16x2 16x4 16x4-wide 20x1 20x2 20x4 24x2 32x1 32x2 40x1 40x2)
READABLE='hit,bus-readable'
# Pins for a second GPIO display, which can be bound together with the first.
SECOND_DISPLAY_PINS=('data-gpios = <&pins 24 0>, <&pins 25 0>, <&pins 26 0>, <&pins 27 0>'
	'rs-gpios = <&pins 28 0>' 'rw-gpios = <&pins 29 0>' 'enable-gpios = <&pins 30 0>'
	'backlight-gpios = <&pins 32 0>')
PWMS=('pwms = <&pwm_chip 0 40000 1>, <&pwm_chip 1 1000000 0>'
	'pwm-names = "contrast", "backlight"')

# node NAME PROPERTY...: print a node. A later property replaces an earlier one of the same name,
# and "-PROPERTY" removes it.
node() {
	local -A properties
	local property

	for property in "${@:2}"; do
		case $property in
		-*) unset "properties[${property#-}]" ;;
		*) properties[${property%% *}]=$property ;;
		esac
	done
	echo "$1 {"
	printf '\t%s;\n' "${properties[@]}"
	echo "};"
}

# panel NAME PROPERTY...: print a display's node, with the size and layout that its name gives.
panel() {
	local format=${1#*.} extra=()

	format=${format%%[.@]*}
	case $format in
	*-split) extra=('hit,split-line') ;;
	*-tall) extra=('hit,font-5x10') ;;
	*-wide) extra=('internal-buffer-width = <20>') ;;
	esac
	format=${format%-*}
	node "$1" "display-width-chars = <${format%x*}>" "display-height-chars = <${format#*x}>" \
		"${extra[@]}" "${@:2}"
}

# gpio_list CHIP LINE...: print the value of a *-gpios property.
gpio_list() {
	local line list=

	for line in "${@:2}"; do
		list+="${list:+, }<&$1 $line 0>"
	done
	echo "$list"
}

# gpio NAME PROPERTY...: print the node of a display on GPIO pins.
gpio() {
	local chip=pins data=(4 5 6 7) enable=(10) extra=()

	case $1 in sleeping*) chip=sleeping ;; posted*) chip=posted ;; esac
	case $1 in *gpio8.* | read8*) data=(0 1 2 3 4 5 6 7) ;; esac
	case $1 in
	read*) extra=("$READABLE") ;;
	second*) extra=("${SECOND_DISPLAY_PINS[@]}") ;;
	esac
	case $1 in *.40x4*) enable=(10 11) ;; esac
	panel "$1" 'compatible = "hit,hd44780u"' "data-gpios = $(gpio_list $chip "${data[@]}")" \
		"enable-gpios = $(gpio_list $chip "${enable[@]}")" \
		"rs-gpios = $(gpio_list $chip 8)" "rw-gpios = $(gpio_list $chip 9)" \
		"backlight-gpios = $(gpio_list $chip 12)" "${extra[@]}" "${@:2}"
}

# backpack NAME PROPERTY...: print the node of a PCF8574 backpack, at the next free I2C address.
address=0x0f
backpack() {
	printf -v address 0x%x $((address + 1))
	panel "$1@${address#0x}" 'compatible = "hit,hd44780u-pcf8574"' "reg = <$address>" "${@:2}"
}

# adapter NAME COMPATIBLE PROPERTY...: open the node of an I2C adapter. The caller prints the
# adapter's devices and the closing brace.
adapter() {
	node "$1" "compatible = \"$2\"" '#address-cells = <1>' '#size-cells = <0>' "${@:3}" |
		sed '$d'
}

# The GPIO chips, PWMs and regulators that the displays refer to.
providers() {
	local chip=('gpio-controller' '#gpio-cells = <2>')

	node 'pins: test-gpio' 'compatible = "test,gpio"' "${chip[@]}"
	node 'sleeping: test-sleeping-gpio' 'compatible = "test,sleeping-gpio"' "${chip[@]}"
	echo 'test-pci { compatible = "simple-bus"; device_type = "pci";'
	node 'posted: test-posted-gpio' 'compatible = "test,posted-gpio"' "${chip[@]}"
	echo '};'
	node 'wires: test-wires' 'compatible = "test,i2c-wires"' "${chip[@]}"
	node 'pwm_chip: test-pwm' 'compatible = "test,pwm"' '#pwm-cells = <3>'
	node 'normal_pwm: test-normal-pwm' 'compatible = "test,normal-pwm"' '#pwm-cells = <3>'
	node 'inverted_pwm: test-inverted-pwm' 'compatible = "test,inverted-pwm"' '#pwm-cells = <3>'
	node 'failing_supply: test-regulator' 'compatible = "test,regulator"' \
		'regulator-name = "failing"'
	node 'supply: test-supply' 'compatible = "regulator-fixed"' 'regulator-name = "lcd"' \
		'gpios = <&pins 13 0>' 'enable-active-high'
}

gpio_displays() {
	local bus format

	for bus in gpio4 gpio8 read4 read8 sleeping; do
		for format in "${FORMATS[@]}" 40x4; do
			gpio "$bus.$format"
		done
	done
	gpio posted.16x2
	gpio posted.16x2.readable $READABLE
	gpio sleeping.16x2.readable $READABLE
	gpio second.16x2
	gpio second.20x4.alias
	gpio gpio4.16x2.bare -rw-gpios -backlight-gpios
	gpio gpio4.16x2.active-low 'backlight-gpios = <&pins 12 1>'
	gpio gpio4.16x2.pwm "${PWMS[@]}" -backlight-gpios
	gpio gpio4.16x2.normal-pwm "${PWMS[@]//pwm_chip/normal_pwm}" -backlight-gpios
	gpio gpio4.16x2.inverted-pwm "${PWMS[@]//pwm_chip/inverted_pwm}" -backlight-gpios
	gpio gpio4.16x2.low-pwm 'pwms = <&pwm_chip 1 1000000 1>' 'pwm-names = "backlight"' \
		-backlight-gpios 'clock-frequency = <50000>'
	gpio read4.16x2.failing-supply 'vdd-supply = <&failing_supply>'
	gpio read4.16x2.pwm "${PWMS[@]}"
	gpio gpio4.16x2.start-values "${PWMS[@]}" 'default-brightness = <51>' \
		'hit,default-contrast = <102>' 'hit,rom = "a02"' 'hit,resync-interval-ms = <2000>'
	gpio gpio4.16x2.cut 'hit,long-lines = "cut"'
	gpio gpio4.16x2.timed 'hit,backlight-timeout-ms = <2000>'
	gpio gpio4.16x2.dark 'default-brightness = <0>'
	gpio supplied.16x2 'vdd-supply = <&supply>' "${PWMS[@]}"
	gpio gpio4.16x2.splc780d 'compatible = "sunplus,splc780d"'
	gpio gpio4.16x2.s6a0070 'compatible = "samsung,s6a0070"'
	gpio gpio4.16x2.100khz 'clock-frequency = <100000>'
	gpio gpio4.16x2.270khz 'clock-frequency = <270000>'
	gpio gpio4.16x2.slow 'hit,enable-pulse-ns = <450000>'
	gpio read4.16x2.slow 'hit,enable-pulse-ns = <450000>'
	gpio sleeping.16x2.slow 'hit,enable-pulse-ns = <450000>'
	gpio read4.16x2.200khz 'clock-frequency = <200000>'
	gpio read4.16x2.50khz 'clock-frequency = <50000>'
	gpio gpio4.16x2.slow-splc780d 'compatible = "sunplus,splc780d"' \
		'hit,enable-pulse-ns = <450000>'
	gpio gpio4.16x2.slow-s6a0070 'compatible = "samsung,s6a0070"' \
		'hit,enable-pulse-ns = <450000>'
	# A backpack for Linux's hd44780 driver, which can use it only as GPIOs of an expander.
	gpio on-expander.20x4 "data-gpios = $(gpio_list expander 4 5 6 7)" \
		'rs-gpios = <&expander 0 0>' 'rw-gpios = <&expander 1 0>' \
		'enable-gpios = <&expander 2 0>' 'backlight-gpios = <&expander 3 0>'
}

# Nodes that the driver must refuse; see driver/devices/probe.c.
invalid_displays() {
	gpio gpio4.40x4.one-enable 'enable-gpios = <&pins 10 0>'
	gpio gpio4.16x2.two-enables 'enable-gpios = <&pins 10 0>, <&pins 11 0>'
	gpio gpio4.16x2.no-enable -enable-gpios
	gpio gpio4.16x2.no-rs -rs-gpios
	gpio gpio4.16x2.five-lines "data-gpios = $(gpio_list pins 3 4 5 6 7)"
	gpio gpio4.16x2.pin-twice 'rs-gpios = <&pins 6 0>'
	gpio gpio4.16x2.tall 'hit,font-5x10'
	gpio gpio4.16x2.split 'hit,split-line'
	gpio gpio4.16x2.no-columns 'display-width-chars = <0>'
	gpio gpio4.16x2.five-rows 'display-height-chars = <5>'
	gpio gpio4.16x2.no-height -display-height-chars
	gpio gpio4.20x4.buffer 'internal-buffer-width = <40>'
	gpio gpio4.16x2.rom 'hit,rom = "a01"'
	gpio gpio4.16x2.long-lines 'hit,long-lines = "scroll"'
	gpio gpio4.16x2.clock 'clock-frequency = <270>'
	gpio gpio4.16x2.pulse 'hit,enable-pulse-ns = <4000000000>'
	gpio gpio4.16x2.brightness 'default-brightness = <256>'
	gpio gpio4.16x2.contrast 'hit,default-contrast = <256>'
	gpio gpio4.16x2.resync 'hit,resync-interval-ms = <999>'
	gpio gpio4.16x2.timeout 'hit,backlight-timeout-ms = <999>'
	gpio gpio4.16x2.pwm-name "${PWMS[@]}" 'pwm-names = "contrast", "light"'
	gpio gpio4.16x2.pwm-unnamed "${PWMS[@]}" -pwm-names
	gpio read4.16x2.no-rw -rw-gpios
}

backpack_displays() {
	local khz format

	for khz in 100 400; do
		adapter "test-i2c$khz" test,i2c "clock-frequency = <${khz}000>"
		for format in "${FORMATS[@]}"; do
			backpack "i2c$khz.$format"
		done
		backpack "i2c$khz.16x2.readable" $READABLE
		backpack "i2c$khz.16x2.slow" $READABLE 'hit,enable-pulse-ns = <450000>'
		echo "};"
	done

	adapter test-i2c-layouts test,i2c 'clock-frequency = <100000>'
	backpack i2c100.16x2.lcm1602 'hit,backlight-active-low'
	backpack mjkdz.16x2 'hit,pin-map = <6 5 4 0 1 2 3 7>' 'hit,backlight-active-low'
	backpack lcdxio.16x2 'hit,pin-map = <4 5 6 0 1 2 3 7>' 'hit,backlight-active-low'
	backpack i2c100.16x2.bit-twice 'hit,pin-map = <0 1 2 4 5 6 7 7>'
	backpack i2c100.16x2.bit-8 'hit,pin-map = <0 1 2 4 5 6 7 8>'
	backpack i2c100.16x2.seven-bits 'hit,pin-map = <0 1 2 4 5 6 7>'
	backpack i2c100.16x2.backlight-pin 'backlight-gpios = <&pins 12 0>'
	backpack i2c100.40x4
	printf 'expander: '
	backpack i2c100.20x4.expander 'compatible = "nxp,pcf8574"' \
		gpio-controller '#gpio-cells = <2>'
	echo "};"

	# Adapters with limits and quirks.
	adapter test-i2c-short test,i2c 'clock-frequency = <400000>' 'max-write-length = <5>'
	backpack i2c400.16x2.short
	echo "};"
	adapter test-i2c-cp2112 test,i2c 'clock-frequency = <100000>' 'hidden-length-limit = <61>'
	backpack i2c100.20x4.cp2112
	echo "};"
	adapter test-i2c-virtio test,i2c 'clock-frequency = <100000>' returns-short-count
	backpack i2c100.16x2.virtio
	echo "};"
	adapter test-i2c-write-only test,i2c 'clock-frequency = <400000>' write-only
	backpack i2c400.16x2.write-only
	i2c_display hit,hd44780u-mcp23008 mcp400.16x2.write-only
	echo "};"
	adapter test-smbus test,smbus 'clock-frequency = <400000>'
	backpack i2c400.16x2.smbus
	echo "};"
	adapter test-i2c10 test,i2c 'clock-frequency = <10000>'
	backpack i2c10.16x2
	echo "};"
	adapter test-i2c-unknown test,i2c
	backpack i2c400.16x2.unknown-speed
	echo "};"
	adapter test-i2c-gpio i2c-gpio 'sda-gpios = <&wires 0 6>' 'scl-gpios = <&wires 1 6>' \
		'clock-frequency = <100000>'
	backpack i2c100.20x4.bit-banged
	echo "};"
}

# i2c_display COMPATIBLE NAME PROPERTY...: print the node of an I2C display of any type.
i2c_display() {
	backpack "$2" "compatible = \"$1\"" "${@:3}"
}

# other_i2c_displays KHZ: print an adapter with every I2C display but the plain PCF8574 backpack.
# Their addresses are chosen not to collide with any backlight chip.
other_i2c_displays() {
	local format board

	adapter "test-modules$1" test,i2c "clock-frequency = <${1}000>"
	address=0x30
	for format in 8x2 16x1 16x2 20x4; do
		i2c_display icore,aip31068 "aip$1.$format"
		i2c_display hit,hd44780u-mcp23008 "mcp$1.$format"
		i2c_display winstar,ws0010-pcf8574 "ws$1.$format"
		i2c_display wisechip,us2066 "us$1.$format"
		[ $format = 20x4 ] || i2c_display sitronix,st7032 "st$1.$format"
	done
	for format in 16x4 20x2 20x3; do
		i2c_display wisechip,us2066 "us$1.$format"
	done
	i2c_display winstar,ws0010-pcf8574 "ws$1.40x2"
	if [ "$1" = 100 ]; then
		i2c_display sitronix,st7036 st36-100.16x2
		i2c_display sitronix,st7036 st36-100.20x2
	else
		i2c_display sitronix,st7036 st36-400.16x2.5v 'hit,supply-microvolt = <5000000>'
	fi
	i2c_display rockworks,rw1063 "rw$1.16x2"
	i2c_display rockworks,rw1063 "rw$1.20x4"
	for board in seeed,grove-lcd-rgb-v4:grove-rgb-v4 seeed,grove-lcd-rgb-v5:grove-rgb-v5 \
		waveshare,lcd1602-i2c:waveshare waveshare,lcd1602-rgb:waveshare-rgb \
		dfrobot,dfr0464:dfrobot-rgb dfrobot,dfr0555:dfrobot \
		dfrobot,dfr0555-v11:dfrobot-v1.1 dfrobot,dfr0464-v2:dfrobot-rgb-v2; do
		i2c_display "${board%:*}" "aip$1.16x2.${board#*:}"
	done
	echo "};"
}

other_controllers() {
	local bus format
	local st7032='compatible = "sitronix,st7032"' ws0010='compatible = "winstar,ws0010"'

	for bus in gpio4 gpio8; do
		for format in 8x2 16x1 16x2 20x2; do
			gpio "st-$bus.$format" "$st7032"
		done
		for format in 8x2 16x1 16x2 20x4 40x2; do
			gpio "ws-$bus.$format" "$ws0010" -backlight-gpios
		done
	done
	gpio st-gpio4.16x2.readable "$st7032" $READABLE
	gpio st-gpio4.16x2.slow "$st7032" 'hit,enable-pulse-ns = <500000>'
	gpio ws-gpio4.16x2.slow "$ws0010" 'hit,enable-pulse-ns = <250000>'
	gpio ws-gpio4.16x2.0b "$ws0010" 'hit,rom = "0b"'
	gpio ws-gpio8.16x2.a02 "$ws0010" 'hit,rom = "a02"'
	gpio ws-gpio4.16x2.readable "$ws0010" $READABLE
	gpio ws-gpio4.16x1-tall "$ws0010"
	gpio ws-gpio4.40x4 "$ws0010"
	node 'five_volts: test-5v' 'compatible = "regulator-fixed"' 'regulator-name = "5v"' \
		'regulator-min-microvolt = <5000000>' 'regulator-max-microvolt = <5000000>'

	other_i2c_displays 100
	other_i2c_displays 400
	adapter test-variants test,i2c 'clock-frequency = <400000>'
	address=0x30
	i2c_display sitronix,st7032 st400.16x2.3v 'hit,supply-microvolt = <3000000>'
	i2c_display sitronix,st7032 st400.16x2.5v 'hit,supply-microvolt = <5000000>'
	i2c_display sitronix,st7032 st400.16x2.5v.regulated 'vdd-supply = <&five_volts>'
	i2c_display sitronix,st7032 st400.16x2.5v.boosted 'vdd-supply = <&five_volts>' \
		'hit,supply-microvolt = <3300000>'
	i2c_display sitronix,st7032 st400.16x2.glyphs6 'hit,glyph-slots = <6>'
	i2c_display sitronix,st7032 st400.16x2.glyphs0 'hit,glyph-slots = <0>'
	i2c_display sitronix,st7032 st400.16x4
	i2c_display sitronix,st7032 st400.20x2
	i2c_display wisechip,us2066 us400.16x2.sequential wisechip,sequential-segments
	i2c_display wisechip,us2066 us400.16x2.5v 'hit,supply-microvolt = <5000000>'
	i2c_display wisechip,us2066 us400.24x2
	i2c_display icore,aip31068 aip400.16x2.readable $READABLE
	i2c_display hit,hd44780u-mcp23008 mcp400.16x2.readable $READABLE
	i2c_display hit,hd44780u-mcp23008 wide-hk.16x2 'hit,pin-map = <4 5 7 0 1 2 3 6>'
	i2c_display seeed,grove-lcd-rgb-v4 aip400.16x2.grove-rgb-v4.amber \
		'hit,default-color = <0xff8000>'
	i2c_display sunlike,so1602a us400.16x2.so1602a
	echo "};"
	adapter test-modules-short test,i2c 'clock-frequency = <100000>' 'hidden-length-limit = <9>'
	i2c_display icore,aip31068 aip100.16x2.short
	i2c_display hit,hd44780u-mcp23008 mcp100.16x2.short
	echo "};"
}

echo '/dts-v1/; /plugin/;'
echo '&{/aliases} { lcd1 = "/second.20x4.alias"; };'
echo '&{/} {'
providers
gpio_displays
invalid_displays
backpack_displays
other_controllers
echo '};'
