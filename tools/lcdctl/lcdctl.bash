# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion of lcdctl for bash. It needs nothing from the bash-completion package.

_lcdctl_offer() {
	mapfile -t COMPREPLY < <(compgen "$@" -- "$current")
}

_lcdctl_options() {
	case $1 in
	print) echo --append --no-newline --position --row --align ;;
	shift) echo --row ;;
	autocontrast) echo --interval --count ;;
	marquee) echo --row --interval --count --follow ;;
	bar) echo --position --width ;;
	big) echo --position --width --height ;;
	setup)
		echo --wiring --bus --address --kind --light --volts --size --split --seen --layout \
			--pins --save
		;;
	esac
}

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} pending='' word words=()

	# Bash makes a word of each "=". $pending is an option or a mode that awaits its value.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $word in
		=) ;;
		-[anfhV] | --append | --no-newline | --follow | --help | --version | --) pending= ;;
		-? | --*) pending=$word ;;
		-*) pending= ;;
		*)
			if [[ $pending ]]; then
				pending=
			elif [[ ${words[0]-} = mode ]]; then
				pending=mode
			else
				words+=("$word")
			fi
			;;
		esac
	done
	[[ $current != = ]] || current=

	COMPREPLY=()
	case $pending in
	-d | --device) _lcdctl_offer -W "$(compgen -G '/dev/lcd[0-9]*')" ;;
	-H | --height) _lcdctl_offer -W '2 4' ;;
	-A | --align) _lcdctl_offer -W 'left center right' ;;
	--wiring) _lcdctl_offer -W 'i2c gpio' ;;
	--light | --split | --save) _lcdctl_offer -W 'yes no' ;;
	--volts) _lcdctl_offer -W '3.3 5' ;;
	--size) _lcdctl_offer -W '8x2 16x2 16x4 20x2 20x4 40x2' ;;
	--seen) _lcdctl_offer -W 'text unlit blank boxes garbage' ;;
	--layout) _lcdctl_offer -W 'usual lcm1602 mjkdz lcdxio' ;;
	mode) _lcdctl_offer -W 'on off' ;;
	esac
	[[ ! $pending ]] || return 0

	if [[ $current = -* ]]; then
		_lcdctl_offer -W "--device --help --version $(_lcdctl_options "${words[0]-}")"
		return
	fi

	case ${words[*]} in
	'')
		_lcdctl_offer -W 'print clear read info cursor mode shift glyph backlight contrast
			autocontrast marquee bar big resync check run setup report'
		;;
	run) _lcdctl_offer -c ;;
	cursor) _lcdctl_offer -W home ;;
	backlight) _lcdctl_offer -W 'on off' ;;
	check) _lcdctl_offer -W 'text dots rom ram' ;;
	glyph) _lcdctl_offer -W 'define show release' ;;
	'glyph define' | 'glyph show' | 'glyph release') _lcdctl_offer -W '0 1 2 3 4 5 6 7' ;;
	'glyph define '? | autocontrast)
		compopt -o filenames 2>/dev/null
		_lcdctl_offer -f
		;;
	mode)
		compopt -o nospace 2>/dev/null
		_lcdctl_offer -S = -W 'display cursor blink right-to-left autoshift'
		;;
	esac
}

complete -F _lcdctl lcdctl
