"""What runs for `[forces]`, and for a `[table]` that is a whole model."""

from tirant.analysis import Findings, Session
from tirant.plugin import Nested
from tirant_exports.exports import Export
from tirant_exports.models import check_model
from tirant_exports.runs import check_with_forces, read_loading
from tirant_tables import Table, TableFile, member_table, model_format


def run_forces(session: Session) -> Findings:
    """The members of the job and of its table, under the forces of the export."""
    entries, session.pending = session.pending, []
    layer = session.layer(session.document.data["forces"], "forces")
    export = Nested(Export).read(layer.table, layer.scope)
    table = None
    if "table" in session.document.data:
        model = None
        with session.problems.gathering("table"):
            source = member_table(session)
            if model_format(session, source):
                model = source
            else:
                table = Table(session, source)
        if model:
            return Findings(check_model(session, model, entries, export, layer.scope))
        if table is None:
            return Findings([])
    loading = read_loading(session, export, layer.scope)
    return Findings(check_with_forces(session, export, loading, entries, table))


def run_model(session: Session, source: TableFile) -> Findings:
    """The members of a SAF workbook, under its own forces."""
    entries, session.pending = session.pending, []
    return Findings(check_model(session, source, entries, None, session.scope))
