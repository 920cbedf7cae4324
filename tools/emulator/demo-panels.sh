# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The panels that PANEL=[KIND][,SIZE] can name, and how to put one on an emulated Pi. A kind is a
# type of display together with its wiring, such as "backpack".

# shellcheck source=tools/emulator/expander.sh
. "$EMULATOR/expander.sh"

# Print a row of the KINDS table for each value of the overlay's "board" parameter. The C
# preprocessor turns the driver's list into rows. "@" separates macro arguments that must end up
# in one word, such as 16@x@2, and is then removed.
list_i2c_kinds() {
	local row='BOARD(id,columns,rows,chip,port,light,vendor,name,about)'

	need_packages cpp
	cpp -P -D"$row=name board columns@x@rows port vendor@,@id chip" -DVARIANT=BOARD \
		-D'PCF8574()=0x27' -D'MCP23008()=0x20' -D'NATIVE_I2C(first, count)=first' \
		-DBOOSTED_I2C=NATIVE_I2C -D'BACKPACK(...)=' "$TOP/drivers/textlcd/bus/boards.h" |
		tr -d '"@' | sed 's/^\s*//'
}

# The columns are: kind, bus (as named in guest/wiring.c), default size, I2C address, compatible
# string and, for the I2C kinds, the controller.
KINDS="
hd44780        header     16x2  -     hit,hd44780u
st7032-gpio    st-header  16x2  -     sitronix,st7032
ws0010-gpio    ws-header  16x2  -     winstar,ws0010
backpack       i2c1       16x2  0x27  hit,hd44780u-pcf8574
plate          plate      16x2  0x20  hit,hd44780u
$(list_i2c_kinds)"
SIZES=(8x2 16x1 16x2 16x3 16x4 20x1 20x2 20x3 20x4 24x2 32x1 32x2 40x1 40x2 40x4)

# die_with_panel_list REASON: say why $PANEL is invalid, list the valid values, and exit.
die_with_panel_list() {
	die "$(
		printf 'PANEL=%s: %s.\n' "${PANEL//[[:cntrl:]]/?}" "$1"
		echo "Give a kind, a size or both, as in PANEL=us2066,20x4."
		{
			echo "Kinds:$(cut -d ' ' -f 1 <<<"$KINDS" | tr '\n' ' ')"
			echo "Sizes: ${SIZES[*]}"
		} | fold -s | sed 's/ $//'
	)"
}

# Set the global variables kind, bus, size, address, compatible and chip from $PANEL.
parse_panel_variable() {
	local request=${PANEL:-hd44780} requested_size='' valid_size

	[[ $request != [0-9]* ]] || request=hd44780,$request
	[[ $request != *,* ]] || requested_size=${request#*,}
	while read -r kind bus size address compatible chip; do
		[ "$kind" != "${request%%,*}" ] || break
	done <<<"${KINDS#$'\n'}"
	[ -n "$kind" ] || die_with_panel_list "there is no such kind"

	size=${requested_size:-$size}
	# Three rows need a US2066, and 40x4 needs an HD44780 on the Pi's pin header.
	case ${chip:-$bus}.$size in
	us2066.*x3 | so1602a.*x3 | nhd_*.*x3 | header.40x4) ;;
	*x3) die_with_panel_list "only a US2066 has three rows" ;;
	*.40x4) die_with_panel_list "only an hd44780 comes as 40x4" ;;
	esac
	for valid_size in "${SIZES[@]}"; do
		[ "$valid_size" != "$size" ] || return 0
	done
	die_with_panel_list "there is no such size"
}

# add_panel MACHINE: add the chosen panel to the machine's device tree. fdtoverlay cannot apply
# overlay parameters, so edit the tree as the parameters would.
add_panel() {
	local tree=$1/board.dtb node enable_gpios

	case $bus in
	*header) add_shipped_overlay "$1" textlcd ;;
	plate) add_shipped_overlay "$1" textlcd-plate ;;
	*) add_shipped_overlay "$1" textlcd-i2c ;;
	esac
	node=$(fdtget "$tree" /__symbols__ textlcd)
	fdtput -t s "$tree" "$node" compatible "$compatible"
	fdtput "$tree" "$node" display-width-chars "${size%x*}"
	fdtput "$tree" "$node" display-height-chars "${size#*x}"
	if [ "$size" = 40x4 ]; then
		# Add GPIO 16 as the second enable line.
		read -ra enable_gpios < <(fdtget "$tree" "$node" enable-gpios)
		fdtput "$tree" "$node" enable-gpios "${enable_gpios[@]}" "${enable_gpios[0]}" 16 0
	fi

	[ "$address" = - ] || simulate_header_i2c "$1"
	if [ "$bus" = plate ]; then
		add_expander_driver "$1"
		add_stock_module "$1" 6.12 leds-gpio
	elif [ "$address" != - ]; then
		fdtput -t x "$tree" "$node" reg "$address"
		! fdtget "$tree" "$node" hit,pin-map &>/dev/null ||
			fdtput -d "$tree" "$node" hit,pin-map
	fi

	printf 'export PANEL_KIND=%s PANEL_SIZE=%s PANEL_WIRING=%s PANEL_ADDRESS=%s\n' "$kind" \
		"$size" "$bus.$size.$kind" "$address" >"$1/root/etc/panel"
}
