# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The panels that PANEL=[KIND][,SIZE] can name, and how to put one on an emulated Pi.

# shellcheck source=tools/emulator/expander.sh
. "$EMULATOR/expander.sh"

# The bus is as guest/wiring.c calls it.
KINDS='
hd44780        header     16x2  -   hit,hd44780u
st7032-gpio    st-header  16x2  -   sitronix,st7032
ws0010-gpio    ws-header  16x2  -   winstar,ws0010
backpack       i2c1       16x2  27  hit,hd44780u-pcf8574
adafruit       mcp1       16x2  20  hit,hd44780u-mcp23008
plate          plate      16x2  20  hit,hd44780u
ws0010         ws1        16x2  27  winstar,ws0010-pcf8574
aip31068       aip1       16x2  3e  icore,aip31068
grove          aip1       16x2  3e  icore,aip31068
grove-rgb-v4   aip1       16x2  3e  seeed,grove-lcd-rgb-v4
grove-rgb-v5   aip1       16x2  3e  seeed,grove-lcd-rgb-v5
waveshare      aip1       16x2  3e  waveshare,lcd1602-i2c
waveshare-rgb  aip1       16x2  3e  waveshare,lcd1602-rgb
dfrobot        aip1       16x2  3e  dfrobot,dfr0555
dfrobot-v1.1   aip1       16x2  3e  dfrobot,dfr0555-v11
dfrobot-rgb    aip1       16x2  3e  dfrobot,dfr0464
st7032         st1        16x2  3e  sitronix,st7032
aqm1602        st1        16x2  3e  sitronix,st7032
aqm0802        st1        8x2   3e  sitronix,st7032
us2066         us1        16x2  3c  wisechip,us2066
so1602a        us1        16x2  3c  wisechip,us2066
nhd-0216       us1        16x2  3c  wisechip,us2066
nhd-0216aw     us1        16x2  3c  wisechip,us2066  sequential
nhd-0220       us1        20x2  3c  wisechip,us2066
nhd-0420       us1        20x4  3c  wisechip,us2066'
SIZES=(8x2 16x1 16x2 16x3 16x4 20x1 20x2 20x3 20x4 24x2 32x1 32x2 40x1 40x2 40x4)

no_such_panel() {
	die "$(
		printf 'PANEL=%s: %s.\n' "${PANEL//[[:cntrl:]]/?}" "$1"
		echo "Give a kind, a size or both, as in PANEL=us2066,20x4."
		{
			echo "Kinds:$(cut -d ' ' -f 1 <<<"$KINDS" | tr '\n' ' ')"
			echo "Sizes: ${SIZES[*]}"
		} | fold -s | sed 's/ $//'
	)"
}

# Set kind, bus, size, address, compatible and variant from $PANEL.
choose_panel() {
	local wanted=${PANEL:-hd44780} wanted_size='' known

	[[ $wanted != [0-9]* ]] || wanted=hd44780,$wanted
	[[ $wanted != *,* ]] || wanted_size=${wanted#*,}
	while read -r kind bus size address compatible variant; do
		[ "$kind" != "${wanted%%,*}" ] || break
	done <<<"${KINDS#$'\n'}"
	[ -n "$kind" ] || no_such_panel "there is no such kind"

	size=${wanted_size:-$size}
	case $bus.$size in
	us1.*x3 | header.40x4) ;;
	*x3) no_such_panel "only a US2066 has three rows" ;;
	*.40x4) no_such_panel "only an hd44780 comes as 40x4" ;;
	esac
	for known in "${SIZES[@]}"; do
		[ "$known" != "$size" ] || return 0
	done
	no_such_panel "there is no such size"
}

# add_panel MACHINE: fdtoverlay knows no parameters, so set what they would.
add_panel() {
	local tree=$1/board.dtb node enable

	case $bus in
	*header) add_shipped_overlay "$1" textlcd ;;
	plate) add_shipped_overlay "$1" textlcd-plate ;;
	*) add_shipped_overlay "$1" textlcd-i2c ;;
	esac
	node=$(fdtget "$tree" /__symbols__ textlcd)
	fdtput -t s "$tree" "$node" compatible "$compatible"
	fdtput "$tree" "$node" display-width-chars "${size%x*}"
	fdtput "$tree" "$node" display-height-chars "${size#*x}"
	[ "$variant" != sequential ] || fdtput "$tree" "$node" wisechip,sequential-segments
	if [ "$size" = 40x4 ]; then
		read -ra enable < <(fdtget "$tree" "$node" enable-gpios)
		fdtput "$tree" "$node" enable-gpios "${enable[@]}" "${enable[0]}" 16 0
	fi

	[ "$address" = - ] || simulate_header_i2c "$1"
	if [ "$bus" = plate ]; then
		add_expander_driver "$1"
		add_stock_module "$1" 6.12 leds-gpio
	elif [ "$address" != - ]; then
		fdtput -t x "$tree" "$node" reg "$address"
		! fdtget "$tree" "$node" hit,pin-map &>/dev/null || fdtput -d "$tree" "$node" hit,pin-map
	fi

	printf 'export PANEL_KIND=%s PANEL_SIZE=%s PANEL_WIRING=%s PANEL_ADDRESS=%s\n' "$kind" \
		"$size" "$bus.$size.$kind.$variant" "$address" >"$1/root/etc/panel"
}
