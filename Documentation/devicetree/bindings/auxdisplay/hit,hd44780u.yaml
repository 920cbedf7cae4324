# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780U and compatible character LCD panels

maintainers:
  - Textlcd maintainers <maintainers@users.noreply.textlcd.example>

description: |
  A character display with one or two controllers that are compatible with the
  Hitachi HD44780U. It is wired to GPIO lines or to an I2C bus. On I2C, either an
  expander board (a "backpack") drives it, or the controller has its own I2C port.
  To convert a hit,hd44780 node, only its compatible needs to change.

  An alias, lcd0 to lcd63, fixes the display's number.

properties:
  compatible:
    oneOf:
      - description: On GPIO lines, with timing that suits all these controllers
        const: hit,hd44780u
      - description: On GPIO lines, with that controller's own timing at 3 V
        enum:
          - samsung,s6a0070
          - sunplus,splc780d
          - winstar,ws0010
      - description: On GPIO lines, or on its own I2C port if reg is given
        const: sitronix,st7032
      - description: One controller behind an I2C expander
        enum:
          - hit,hd44780u-mcp23008
          - hit,hd44780u-pcf8574
          - winstar,ws0010-pcf8574
      - description: A controller with its own I2C port
        enum:
          - icore,aip31068
          - rockworks,rw1063
          - sitronix,st7036
          - wisechip,us2066
      - description: A US2066, with the settings that the module's maker uses
        enum:
          - newhaven,nhd-0216aw
          - newhaven,nhd-0216cw
          - newhaven,nhd-0220cw
          - newhaven,nhd-0420cw
          - sunlike,so1602a
      - description: An AiP31068, with a backlight chip on the same bus
        enum:
          - dfrobot,dfr0464         # PCA9633 at 0x60, three colours
          - dfrobot,dfr0464-v2      # an unknown chip at 0x2d, three colours
          - dfrobot,dfr0555         # PCA9633 at 0x60
          - dfrobot,dfr0555-v11     # SN3193 at 0x6b, 10 mA
          - seeed,grove-lcd-rgb-v4  # PCA9633 at 0x62, three colours
          - seeed,grove-lcd-rgb-v5  # SGM31323 at 0x30, three colours
          - waveshare,lcd1602-i2c   # SN3193 at 0x6b, 42 mA
          - waveshare,lcd1602-rgb   # PCA9633 at 0x60, three colours

  reg:
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: The register select line, RS.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the one for rows 0 and 1
      - description: E of the controller for rows 2 and 3

  rw-gpios:
    description: The R/W line. It stays at "write" without hit,bus-readable.
    maxItems: 1

  backlight-gpios:
    description:
      Switches the backlight. If there is also a backlight PWM, this line
      enables it.
    maxItems: 1

  pwms:
    description:
      The duty cycle is the contrast or brightness divided by 255. A panel
      darkens as V0 falls, so a contrast PWM that feeds V0 through a plain
      filter has inverted polarity. It should run at 20 kHz or more.
    minItems: 1
    maxItems: 2

  pwm-names:
    oneOf:
      - enum: [contrast, backlight]
      - items:
          - const: contrast
          - const: backlight
      - items:
          - const: backlight
          - const: contrast

  leds:
    description:
      The backlight, as one LED or as a red, a green and a blue LED. Only the
      display controls them, so they must have no default trigger.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 3
    items:
      maxItems: 1

  vdd-supply:
    description: The panel's logic supply.

  hit,supply-microvolt:
    description:
      The logic supply's voltage. The default is the voltage of vdd-supply or, if
      that is unknown, 3.3 V. An ST7032 or ST7036 uses its voltage booster at up
      to 3.5 V; a higher supply would damage it while the booster is on.
    minimum: 2400000
    maximum: 5500000

  display-height-chars:
    description: Rows of the panel.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description: Columns of the panel.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  internal-buffer-width:
    description:
      As for hit,hd44780. It must be at least display-width-chars. If one
      controller drives three or four rows, this is the offset of rows 2 and 3
      from rows 0 and 1. It then defaults to display-width-chars, and the sum of
      the two must not exceed 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  hit,split-line:
    description:
      The controller sees the left and right halves of the only row as two lines.
      Most 16x1 displays are built this way.
    type: boolean

  hit,font-5x10:
    description: The only row has characters of 5x10 dots, plus a cursor line.
    type: boolean

  hit,rom:
    description:
      The controller's character ROM. With raw, bytes are sent untranslated; with
      ascii, only the characters that all ROMs share are taken from the ROM. The
      default is st7032 on an ST7032 or ST7036, us2066-b on a US2066, and a00 on
      the others. Two controllers have several ROMs, and are switched to the one
      named here. A US2066 has us2066-a, -b and -c. A WS0010 has a00 and cyrillic
      and, with eight data lines, also ws0010-european and 0b.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic, st7032, us2066-a, us2066-b, us2066-c,
           ws0010-european, ascii, raw]

  hit,glyph-slots:
    description:
      How many custom glyphs the controller holds. Some ST7032 modules have 6,
      or none.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  wisechip,sequential-segments:
    description: A US2066's segment pins are wired in order, and not alternately.
    type: boolean

  hit,long-lines:
    description: What happens to text that does not fit in its row.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [wrap, cut]
    default: wrap

  hit,bus-readable:
    description:
      The panel may drive the data lines, so its busy flag and memory can be
      read. A 5 V panel on 3.3 V GPIO lines needs a level shifter for this.
    type: boolean

  clock-frequency:
    description:
      The lowest frequency at which the controller's oscillator may run. Every
      execution time is scaled to it. This is not the speed of an I2C bus. The
      default is the lowest in the datasheet, which is 190000 for an HD44780U.
    minimum: 50000
    maximum: 1000000

  hit,enable-pulse-ns:
    description:
      The minimum length of a pulse on E, for long cables and slow level
      shifters. All other bus times are stretched by the same factor. A value
      below the controller's own minimum has no effect.
    minimum: 1
    maximum: 1000000

  hit,pin-map:
    description:
      The expander's port bits for RS, R/W, E, DB4, DB5, DB6, DB7 and the
      backlight, all different. The default is <0 1 2 4 5 6 7 3> on a PCF8574
      and <1 0 2 3 4 5 6 7> on an MCP23008. Without an expander it is ignored.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    uniqueItems: true
    items:
      maximum: 7

  hit,backlight-active-low:
    description: The backlight is on while its port bit is low.
    type: boolean

  default-brightness:
    description:
      The backlight's level at start-up. A backlight that cannot dim is on for any
      value but 0. The default is 255, or 127 on a US2066.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  hit,backlight-timeout-ms:
    description:
      How long the backlight stays lit after the text has last changed. 0 means
      for ever. Any other value must be at least 1000.
    default: 0

  hit,default-color:
    description: The backlight's colour at start-up, as 0xRRGGBB, if it has colours.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

  hit,default-contrast:
    description:
      The contrast at start-up. The default is 220. If the controller generates
      the LCD's drive voltage itself, the default depends on the supply voltage.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  hit,resync-interval-ms:
    description:
      How often to synchronise the bus and send the display's contents again. This
      repairs the effects of electrical noise, and of a loss of power that the
      display cannot report. 0 means never. Any other value must be at least 1000.
    default: 0

required:
  - compatible
  - display-height-chars
  - display-width-chars

dependencies:
  pwms: [pwm-names]
  pwm-names: [pwms]

allOf:
  - if:
      anyOf:
        - properties:
            compatible:
              not:
                contains:
                  enum:
                    - hit,hd44780u
                    - samsung,s6a0070
                    - sitronix,st7032
                    - sunplus,splc780d
                    - winstar,ws0010
        - properties:
            compatible:
              contains:
                const: sitronix,st7032
          required:
            - reg
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        rw-gpios: false
        backlight-gpios: false
      required:
        - reg
    else:
      properties:
        reg: false
        hit,pin-map: false
        hit,backlight-active-low: false
      required:
        - data-gpios
        - rs-gpios
        - enable-gpios
      dependencies:
        hit,bus-readable: [rw-gpios]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
    then:
      properties:
        display-height-chars:
          maximum: 2
        hit,font-5x10: false

  - if:
      properties:
        compatible:
          contains:
            pattern: '^(sitronix,st7036|wisechip,us2066|newhaven,nhd-|sunlike,so1602a)'
    then:
      properties:
        display-width-chars:
          maximum: 20
        hit,font-5x10: false

  # A controller has two lines of 40 cells, which four rows share.
  - if:
      properties:
        enable-gpios:
          minItems: 2
          maxItems: 2
      required:
        - enable-gpios
    then:
      properties:
        display-height-chars:
          const: 4
    else:
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 20
          internal-buffer-width:
            maximum: 39

  - if:
      required:
        - hit,split-line
    then:
      properties:
        display-height-chars:
          const: 1
        display-width-chars:
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40]
        hit,font-5x10: false

  - if:
      required:
        - hit,font-5x10
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      properties:
        hit,resync-interval-ms:
          minimum: 1
    then:
      properties:
        hit,resync-interval-ms:
          minimum: 1000

  - if:
      properties:
        hit,backlight-timeout-ms:
          minimum: 1
    then:
      properties:
        hit,backlight-timeout-ms:
          minimum: 1000

additionalProperties: false

examples:
  - |
    // 16x2 on a 4-bit bus, with contrast and backlight by PWM
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/pwm/pwm.h>

    display-controller {
        compatible = "hit,hd44780u";
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 48000 PWM_POLARITY_INVERTED>, <&pwm 1 1000000 0>;
        pwm-names = "contrast", "backlight";
        display-height-chars = <2>;
        display-width-chars = <16>;
        default-brightness = <128>;
        hit,default-contrast = <200>;
    };

  - |
    // 40x4 with two controllers, on an 8-bit bus that is safe to read
    #include <dt-bindings/gpio/gpio.h>

    display-controller {
        compatible = "sunplus,splc780d";
        data-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>,
                     <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>,
                     <&gpio 10 GPIO_ACTIVE_HIGH>, <&gpio 11 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 18 GPIO_ACTIVE_LOW>;
        vdd-supply = <&vdd_3v3>;
        display-height-chars = <4>;
        display-width-chars = <40>;
        clock-frequency = <250000>;
        hit,bus-readable;
        hit,enable-pulse-ns = <2000>;
        hit,rom = "a02";
    };

  - |
    // 20x4 behind an mjkdz backpack
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@20 {
            compatible = "hit,hd44780u-pcf8574";
            reg = <0x20>;
            display-height-chars = <4>;
            display-width-chars = <20>;
            hit,pin-map = <6 5 4 0 1 2 3 7>;
            hit,backlight-active-low;
            hit,resync-interval-ms = <60000>;
        };
    };

  - |
    // A 16x2 with an ST7032 directly on I2C, at 5 V
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-height-chars = <2>;
            display-width-chars = <16>;
            hit,supply-microvolt = <5000000>;
        };
    };
