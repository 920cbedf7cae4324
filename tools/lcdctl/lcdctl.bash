# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion of lcdctl for bash. It needs nothing from the bash-completion package.

# _lcdctl_offer COMPGEN-OPTION...: offer the matches that compgen finds for the current word.
_lcdctl_offer() {
	mapfile -t COMPREPLY < <(compgen "$@" -- "$current")
}

# _lcdctl_options [COMMAND]: print each long option that --help lists, followed by its value.
_lcdctl_options() {
	"$program" "$@" --help 2>/dev/null | sed -nE 's/^  (-., )?(--[a-z-]+( [^ ]+)?).*/\2/p'
}

# _lcdctl_setup_values OPTION: print the values that "lcdctl setup --help" lists for OPTION, if any.
_lcdctl_setup_values() {
	_lcdctl_options setup | awk -v flag="$1" '$1 == flag && gsub(/\|/, " ", $2) { print $2 }'
}

_lcdctl() {
	local program=${1/#\~/$HOME} current=${COMP_WORDS[COMP_CWORD]}
	local awaiting_value='' word words=()

	# Collect the command and its operands in $words. Set $awaiting_value to the option, mode
	# or setting whose value comes next, if any. Bash passes each "=" as a word of its own.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $word in
		=) ;;
		-[anfhSVW] | --append | --no-newline | --follow | --wrap | --help | --version | --)
			awaiting_value=
			;;
		--save) [[ ${words[0]-} = set ]] || awaiting_value=$word ;;
		-? | --*) awaiting_value=$word ;;
		-*) awaiting_value= ;;
		*)
			if [[ $awaiting_value ]]; then
				awaiting_value=
			elif [[ ${words[0]-} = mode ]]; then
				awaiting_value=mode
			elif [[ ${words[0]-} = set ]]; then
				awaiting_value=$word
			else
				words+=("$word")
			fi
			;;
		esac
	done
	[[ $current != = ]] || current=

	COMPREPLY=()
	case $awaiting_value in
	-d | --device) _lcdctl_offer -W "$(compgen -G '/dev/lcd*' | grep -Ex '/dev/lcd[0-9]+')" ;;
	-H | --height) [[ ${words[0]-} != big ]] || _lcdctl_offer -W '2 4' ;;
	-A | --align) _lcdctl_offer -W 'left center right' ;;
	--size) _lcdctl_offer -W '8x2 16x2 16x4 20x2 20x4 40x2' ;;
	--layout) _lcdctl_offer -W 'usual lcm1602 mjkdz lcdxio' ;;
	--*) _lcdctl_offer -W "$(_lcdctl_setup_values "$awaiting_value")" ;;
	mode | backlight) _lcdctl_offer -W 'on off' ;;
	long_lines) _lcdctl_offer -W 'wrap cut' ;;
	esac
	[[ ! $awaiting_value ]] || return 0

	if [[ $current = -* ]]; then
		_lcdctl_offer -W "$(_lcdctl_options "${words[@]:0:1}" | cut -d ' ' -f 1)"
		return
	fi

	case ${words[*]} in
	'') _lcdctl_offer -W "$("$program" --help 2>/dev/null | sed -n 's/^  \([a-z]*\) .*/\1/p')" ;;
	run) _lcdctl_offer -c ;;
	cursor) _lcdctl_offer -W home ;;
	backlight) _lcdctl_offer -W 'on off wake' ;;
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
	set)
		compopt -o nospace 2>/dev/null
		_lcdctl_offer -S = -W 'backlight backlight_color backlight_timeout_ms
			backlight_wake_rows contrast rom long_lines popup_ms resync_interval_ms
			greeting shutdown_text reboot_text'
		;;
	esac
}

complete -F _lcdctl lcdctl
