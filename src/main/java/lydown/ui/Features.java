package lydown.ui;

import java.util.ArrayList;
import java.util.List;
import lydown.playback.sound.SoundDevices;
import lydown.ui.editor.EditorFeature;
import lydown.ui.export.ExportFeature;
import lydown.ui.help.HelpFeature;
import lydown.ui.importing.ImportFeature;
import lydown.ui.layout.LayoutFeature;
import lydown.ui.manuscript.ManuscriptFeature;
import lydown.ui.notes.NotesFeature;
import lydown.ui.packages.PackagesFeature;
import lydown.ui.playback.PlaybackFeature;
import lydown.ui.preview.PreviewFeature;
import lydown.ui.problems.ProblemsFeature;
import lydown.ui.state.Feature;
import lydown.ui.state.Services;

/** The panels and tools, in the order in which they fill menus and bars. */
final class Features {
  private Features() {}

  static List<Feature> all(Services services) {
    List<Feature> features = new ArrayList<>();
    // editor
    features.add(new EditorFeature(services));
    features.add(new HelpFeature(services));
    features.add(new LayoutFeature(services));
    features.add(new ManuscriptFeature(services));
    features.add(new NotesFeature(services));

    // preview
    PreviewFeature preview = new PreviewFeature(services);
    features.add(preview);
    features.add(new ProblemsFeature(services, preview.unmet()));

    // playback
    features.add(new PlaybackFeature(services, SoundDevices::open));
    features.add(new ImportFeature(services));

    // export
    features.add(new ExportFeature(services));

    // packages
    features.add(new PackagesFeature(services));

    return features;
  }
}
