<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fadescope-workspace">
    <comment>Fadescope workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.fadescope.Fadescope"/>
    <glob pattern="*.fadescope"/>
  </mime-type>
  <mime-type type="application/x-sigmf-meta">
    <comment>SigMF metadata</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.sigmf-meta"/>
  </mime-type>
  <mime-type type="application/x-sigmf-data">
    <comment>SigMF samples</comment>
    <glob pattern="*.sigmf-data"/>
  </mime-type>
  <mime-type type="application/x-sigmf-archive">
    <comment>SigMF archive</comment>
    <sub-class-of type="application/x-tar"/>
    <glob pattern="*.sigmf"/>
  </mime-type>
  <mime-type type="application/x-raw-iq">
    <comment>Raw IQ samples</comment>
    <glob pattern="*.cf32"/>
    <glob pattern="*.cs16"/>
    <glob pattern="*.cs8"/>
    <glob pattern="*.cu8"/>
    <glob pattern="*.cfile"/>
    <glob pattern="*.complex"/>
    <glob pattern="*.complex16s"/>
    <glob pattern="*.complex16u"/>
  </mime-type>
  <mime-type type="application/x-sdriq">
    <comment>SDRangel recording</comment>
    <glob pattern="*.sdriq"/>
  </mime-type>
  <mime-type type="application/x-iq-tar">
    <comment>Rohde &amp; Schwarz IQ recording</comment>
    <sub-class-of type="application/x-tar"/>
    <glob pattern="*.iq.tar"/>
  </mime-type>
  <mime-type type="application/x-nemo-log">
    <comment>Nemo drive-test log</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nmf"/>
  </mime-type>
</mime-info>
