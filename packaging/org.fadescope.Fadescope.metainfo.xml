<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.fadescope.Fadescope</id>
  <name>Fadescope</name>
  <summary>Measure radio recordings, live radios and drive tests</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Fadescope measures RSSI, bursts, CINR and fading in IQ recordings and live SDR streams, and lists the LTE and
      802.16 cells on the air. It maps drive-test logs, ranks their problems, shows who interferes with whom, and
      writes reports. A channel simulator and ten lessons show why signals fade.
    </p>
  </description>
  <launchable type="desktop-id">org.fadescope.Fadescope.desktop</launchable>
  <provides>
    <binary>fadescope</binary>
    <binary>fadescope-cli</binary>
    <mediatype>application/x-fadescope-workspace</mediatype>
    <mediatype>application/x-sigmf-meta</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
